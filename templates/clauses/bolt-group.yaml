format: 1
title: Size and polar sum of a rectangular group of bolts. Needs n_rows, n_cols, p (vertical), g (horizontal).
clause: cl. 10.11.1
valid:
  - {needs: n_rows*n_cols >= 2, say: a group needs at least two bolts to resist a moment}
  - {needs: (n_rows == 1 or p > 0) and (n_cols == 1 or g > 0), say: the rows and the lines of bolts need a spacing}
steps:
  - n: {is: n_rows*n_cols, count: true, what: number of bolts}
  - sum_x2:
      symbol: sum(x^2 for i in 1..n)
      what: sum of the squares of the horizontal distances from the centroid
      unit: mm^2
      cases:
        n_cols == 1: {is: 0, why: The bolts are in one vertical line}
        otherwise:
          is: n_rows*g^2*n_cols*(n_cols^2 - 1)/12
          why: With equal spaces, adding them bolt by bolt comes to this
  - sum_y2:
      symbol: sum(y^2 for i in 1..n)
      what: sum of the squares of the vertical distances from the centroid
      unit: mm^2
      cases:
        n_rows == 1: {is: 0, why: The bolts are in one horizontal row}
        otherwise: n_cols*p^2*n_rows*(n_rows^2 - 1)/12
  - sum_r2:
      symbol: sum(r^2 for i in 1..n)
      is: sum_x2 + sum_y2
      unit: mm^2
      what: sum of the squares of the bolts' distances from their centroid
      state: Use the elastic method.
mistakes:
  - instead: {sum_r2: min(n_rows, 2)*min(n_cols, 2)*(((n_cols - 1)*g)^2 + ((n_rows - 1)*p)^2)/4}
    say: Only the outermost bolts were counted in the sum of $r^2$; those between them count too.
