# Settings of format 1, for the sample school. Every later release must take this file as it is, so never edit it.
rules: sp1
doorFrameAllowance: 0.05
building: {class: F4.1, construction: C0, type: school, fireFrequency: 0.02, hoursOccupied: 12}
protection: {alarm: compliant, warning: type3, smokeControl: none, suppression: compliant}
evacuation:
  model: analytical
  personArea: 0.1
  exitChoice: nearest
  startTime: 60
  phases: [{storey: "Second*", delay: 30}]
fire: {model: analytical, lining: concrete}
spaces:
  - {match: "Classroom", use: classroom, occupants: 10}
  - {match: "Assembly hall", occupants: 50, blockingTime: 300}
  - {match: "Library", fireLoad: library}
doors:
  - {match: "D115", clearWidth: 1.4, closed: false, selfClosing: true}
risk:
  automaticScenarios: false
  scenarios: [{origin: "Library"}]
  reliability: {detection: 0.95}
  inputs:
    spreadSpeed: {min: 0.8, mode: 1, max: 2}
