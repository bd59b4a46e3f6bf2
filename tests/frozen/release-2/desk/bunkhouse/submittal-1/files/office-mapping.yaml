format: 1
kinds:
  room:
    measures: {sleeping_area: floor_area}
    readings:
      - {because: from its name, when: {name: [koje*]}, facts: {use: bedroom}}
