format: 1
topic: circuits
text: Which of these conduct well? ताँबा is copper.
options: [Copper, {say: Glass, why: It is an insulator.}, Silver, Rubber]
key: [a, c]
shuffle: false
