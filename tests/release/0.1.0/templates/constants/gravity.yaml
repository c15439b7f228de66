format: 1
given: {g: 9.81 m/s^2}
