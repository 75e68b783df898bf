# A place within reach of two masts, on the near side of a river.
problem: feasibility
sets:
  - {type: ball, center: [0, 0], radius: 5}
  - {type: ball, center: [8, 0], radius: 4}
  - {type: halfspace, normal: [0, -1], offset: -1}
