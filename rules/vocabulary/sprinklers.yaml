format: 1
topic: sprinklers

facts:
  building:
    sprinklered:
      label: Sprinklered
      question: Does an approved sprinkler system protect the whole dwelling?
      about: An approved residential sprinkler system protects the whole dwelling
      type: boolean
    sprinklered_subdivision:
      label: Sprinklered subdivision
      question: Is every dwelling in the subdivision sprinklered?
      about: Every dwelling in the subdivision is sprinklered
      type: boolean
      default: false
      assumed: the subdivision is not sprinklered throughout
      only_if: sprinklered
    sprinklers_to_nfpa_13d:
      label: Sprinklers to NFPA 13D
      question: Is the sprinkler system installed to NFPA 13D?
      about: The sprinkler system is installed to NFPA 13D
      type: boolean
      only_if: sprinklered
    sprinklered_before:
      label: Sprinklers before the work
      question: Did the building have a sprinkler system before this work?
      about: The building had a sprinkler system before this work
      type: boolean
