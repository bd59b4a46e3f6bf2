format: 1
topic: fire-separation

facts:
  site:
    fire_department:
      label: Fire department
      question: Does a fire department that is organized, trained and equipped for the community serve the site?
      about: A fire department that is organized, trained and equipped for the needs of the community serves the site
      type: boolean
      design_choice: no
  wall:
    exposing_face_area:
      label: Area of the exposing building face
      question: What is the area of this whole side of the building, from the ground to the highest ceiling?
      about: Area of all the outside wall that faces the same way as this one, from the finished ground to the highest ceiling
      unit: m2
      plausible: 3 m2 to 1000 m2
      design_choice: no
    exposing_face_glazing:
      label: Area of glazed openings
      question: What is the total area of glazed openings in this whole side of the building?
      about: Total area of the glazed openings in all the outside wall that faces the same way as this one. Leave out any that has a fire-rated closure
      unit: m2
      plausible: 0, or 0.05 m2 to 300 m2
      at_most: exposing_face_area
