# Its formula is wrong on purpose: the stored class was regraded against a mended copy.
topic: sums
given: {x: {from: 11, to: 99}}
text: A number is {{ x }}.
steps: [{y: {is: 3*x, what: double of it}}]
