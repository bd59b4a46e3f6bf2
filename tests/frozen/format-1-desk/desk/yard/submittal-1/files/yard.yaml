format: 1
project: {name: Yard, permit_number: B-17, packs: [sheds]}
elements:
  shed: {A: {setback: 4 ft, listed: yes}, B: {setback: 3 ft}, C: {}}
