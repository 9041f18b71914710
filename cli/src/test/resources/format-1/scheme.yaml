# A scheme of format 1. Every later release must take this file as it is, so never edit it.
formatVersion: 1
model: analytical
personArea: 0.125
segments:
  - {name: room, length: 5, width: 2, people: 20, to: room door}
  - {name: room door, kind: door, width: 1.2, to: corridor, walk: 7}
  - name: corridor
    length: 12
    width: 1.8
    groups: [{count: 2, profile: M3, startTime: 10, distances: [2, 9]}]
    to: stair
  - {name: stair, kind: stairDown, length: 9, width: 1.2, exit: {width: 1.2}, to: outside}
