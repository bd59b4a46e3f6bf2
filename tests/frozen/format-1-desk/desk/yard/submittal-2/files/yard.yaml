format: 1
project: {name: Yard, permit_number: B-17, packs: [sheds]}
elements:
  shed: {A: {setback: 6 ft, listed: yes}, B: {setback: 4 ft}, C: {}}
