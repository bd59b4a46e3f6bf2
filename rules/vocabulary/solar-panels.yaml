format: 1
topic: snow

facts:
  building:
    solar_panels:
      type: boolean
      about: Solar panels are mounted on the roof
      label: Solar panels
      question: Are there solar panels on the roof?
      yes_if: any(not on_outbuilding for solar_array)
