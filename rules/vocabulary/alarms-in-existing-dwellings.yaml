format: 1
topic: alarms

# What some states ask before they excuse the alarms of an existing dwelling.
facts:
  building:
    exterior_work_only:
      label: Outside work only
      question: Is the work only to the outside of the dwelling, such as roofing, siding, windows, doors, a porch or a deck?
      about: The work is only to the outside, such as roofing, siding, windows, doors, a porch or a deck
      type: boolean
      default: false
      assumed: the work is not only to the outside
    services_work_only:
      label: Plumbing, mechanical or electrical work only
      question: Is the work only plumbing, mechanical or electrical work that opens no inside wall or ceiling?
      about: The work is only plumbing, mechanical or electrical work that opens no inside wall or ceiling
      type: boolean
      default: false
      assumed: the work is not only plumbing, mechanical or electrical
    new_co_source:
      label: New source of carbon monoxide
      question: Does the work add a fuel-burning appliance, a fireplace or another source of carbon monoxide?
      about: The work adds a fuel-burning appliance, a fireplace or another source of carbon monoxide
      type: boolean
    structural_permit:
      label: Structural permit
      question: Does the work need a structural permit?
      about: The work on an existing dwelling needs a structural permit
      type: boolean
    built_before_2011:
      label: Built before 2011
      question: Was the dwelling built before January 1, 2011?
      about: The dwelling was built before January 1, 2011
      type: boolean
    owner_occupied_before_july_26_2009:
      label: Owner-occupied since before July 26, 2009
      question: Is this an owner-occupied single-family house that was legally occupied before July 26, 2009?
      about: The dwelling is an owner-occupied single-family house that was legally occupied before July 26, 2009
      type: boolean
      default: false
      assumed: it is not an owner-occupied house from before July 26, 2009
