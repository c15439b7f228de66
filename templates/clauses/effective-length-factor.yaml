format: 1
title: Effective length factor of a column. Needs ends (a guided end can sway but not rotate).
clause: Table 11
steps:
  - K:
      what: effective length factor
      by: ends
      cases: {fixed-fixed: 0.65, fixed-hinged: 0.8, hinged-hinged: 1, fixed-guided: 1.2, hinged-guided | fixed-free: 2}
mistakes:
  - {instead: {K: 0.5}, when: ends is fixed-fixed, say: The theoretical factor 0.5 was used; the code takes 0.65.}
  - {instead: {K: 0.7}, when: ends is fixed-hinged, say: The theoretical factor 0.7 was used; the code takes 0.8.}
  - {instead: {K: 1}, when: ends is fixed-guided, say: The theoretical factor 1.0 was used; the code takes 1.2.}
  - {instead: {K: 0.65}, when: ends is fixed-guided, say: The top can sway, but was treated as fixed.}
  - {instead: {K: 0.8}, when: ends is hinged-guided, say: The top can sway, but was treated as fixed.}
  - {instead: {K: 1}, when: ends is hinged-guided | fixed-free, say: The actual length was taken as effective.}
