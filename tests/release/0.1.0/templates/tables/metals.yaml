format: 1
title: Working stresses
columns: {metal: text, f: MPa}
rows: [[brass, 70], [iron, 100], [steel, 150]]
