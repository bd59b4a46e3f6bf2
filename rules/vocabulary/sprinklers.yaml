format: 1

facts:
  building:
    sprinklered_before:
      type: boolean
      about: The building had a sprinkler system before this work
      topic: Sprinklers
      label: Sprinklers before the work
      question: Did the building have a sprinkler system before this work?
