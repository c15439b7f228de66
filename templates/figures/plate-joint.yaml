format: 1
title: Lap or butt joint of plates, in section
alt: A section along a bolted joint between two plates.
# The origin is at the middle of the joint, on the underside of the left plate. In a butt joint there are n
# bolts on each side, and packing lies on the right plate.
needs: [d, t_1]
numbers: {t_2: t_1, t_c: 0.7*t_1, packing: 0, n: 1, p: 3*d, e: 2*d}
words:
  joint: [lap, single_cover, double_cover]
  head: [bolt, rivet]
labels: {left_plate: "", right_plate: "", cover: "", pack: "", pitch: "", end: "", force: ""}
let:
  lap: joint is lap
  run: 2*e + (n - 1)*p
  gap: d/8
  half: if(lap, run/2, run + gap)
  far: half + max(2.5*d, half/3)
  first: if(lap, e - half, gap + e)
  low: if(lap, -t_2 - packing, 0)  # the right plate's underside
  plies: if(lap, t_1, max(t_1, t_2 + packing))
  top: plies + if(lap, 0, t_c)
  bottom: if(joint is double_cover, -t_c, low)
draw:
  - {rect: [[-far, 0], [if(lap, half, -gap), t_1]], fill: light}
  - {rect: [[if(lap, -half, gap), low], [far, low + t_2]], fill: light}
  - {rect: [[if(lap, -half, gap), low + t_2], [half, low + t_2 + packing]], fill: hatched, when: packing > 0}
  - {rect: [[-half, plies], [half, top]], fill: white, when: not lap}
  - {rect: [[-half, -t_c], [half, 0]], fill: white, when: joint is double_cover}
  - for: i in 0..n - 1
    group:
      - {use: bolt, at: [first + i*p, top], with: {grip: top - bottom, head: head}}
      - {use: bolt, at: [-first - i*p, top], with: {grip: top - bottom, head: head}, when: not lap}
  - {force: [-far, t_1/2], towards: left, pull: yes, size: 16, label: "{{ force }}"}
  - {force: [far, low + t_2/2], towards: right, pull: yes, size: 16, label: "{{ force }}"}
  - {dim: [[first, bottom], [first + p, bottom]], side: below, label: "{{ pitch }}", when: n > 1}
  - {dim: [[half - e, bottom], [half, if(lap, 0, bottom)]], side: below, label: "{{ end }}"}
  - {note: [-(half + far)/2, t_1], side: above, label: "{{ left_plate }}"}
  - {note: [(half + far)/2, low + t_2], side: above, label: "{{ right_plate }}"}
  - {note: [0, top], side: above, label: "{{ cover }}", when: not lap}
  - {note: [half - e/4, low + t_2 + packing/2], side: above, label: "{{ pack }}", when: packing > 0}
