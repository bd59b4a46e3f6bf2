format: 1
topic: alarms

facts:
  building:
    alarm_strobes:
      label: Visual signals
      question: Do the smoke and carbon monoxide alarms have a visual signal, such as a strobe?
      about: Each required smoke and carbon monoxide alarm has a visual signal, built in or connected to it
      type: boolean
    garage_air_barrier:
      label: Air barrier at the garage
      question: Does an air barrier seal the garage from the rest of the house?
      about: An air barrier seals the garage from the rest of the building against gas and exhaust fumes
      type: boolean
      topic: garages
  room:
    beside_garage_or_flue:
      label: Beside a garage or flue
      question: Does the bedroom hold a flue, or adjoin the garage or an attic or crawl space that the garage adjoins?
      about: The bedroom holds a flue, or shares a wall, floor or ceiling with the garage, with an attic or crawl space that the garage adjoins, or with a space outside the suite that holds a fuel-burning appliance or flue
      type: boolean
      design_choice: no
