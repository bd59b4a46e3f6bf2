format: 1
topic: project

facts:
  building:
    model_complete:
      label: Model is complete
      question: Does the model show every story, room, window, door and stair of the work?
      about: The IFC model shows every story, room, window, door and stair of the work, though it is not a whole building
      type: boolean
