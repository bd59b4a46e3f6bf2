format: 1
project: {name: Yard, packs: [huts], scope: [hut]}
elements: {hut: {A: {listed: yes, setback: 4 ft}}}
