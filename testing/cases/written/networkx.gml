graph [
  node [
    id 0
    label "Ash"
    height 12
  ]
  node [
    id 1
    label "Birch"
    height 7
  ]
  node [
    id 2
    label "Cedar"
  ]
  edge [
    source 0
    target 1
    weight 5
  ]
  edge [
    source 1
    target 2
    weight 2.5
  ]
]
