format: 1
title: Partial safety factor for a weld. Needs fabrication (shop or site).
clause: Table 5
steps:
  - gamma_mw:
      what: partial safety factor for the weld
      by: fabrication
      cases:
        shop: {is: 1.25, why: The weld is made in the shop}
        site: {is: 1.5, why: The weld is made on site, where its quality is harder to control}
mistakes:
  - {instead: {gamma_mw: 1.25}, say: The shop factor of 1.25 was used; a site weld takes 1.5.}
  - {instead: {gamma_mw: 1.5}, say: The site factor of 1.5 was used; a shop weld takes 1.25.}
