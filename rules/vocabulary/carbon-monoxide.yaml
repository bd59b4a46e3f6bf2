format: 1
topic: alarms

facts:
  building:
    alarm_wiring_access:
      type: boolean
      about: The work opens up inside walls or ceilings, or an attic, crawl space or basement gives a way to wire the alarms together
      label: Access for alarm wiring
      question: Does the work open up inside walls or ceilings, or could the alarms be wired together through an attic, crawl space or basement?

  room:
    # A house that is said to burn no fuel is not asked again room by room, but a room that says otherwise is believed.
    fuel_appliance_shown:
      type: boolean
      same_as: fuel_burning_appliance
      default: false
      assumed: the plans show no fuel-burning appliance in it
      about: The plans show a fuel-burning appliance in the room, whatever is stated for the dwelling as a whole
      label: Fuel-burning appliance shown
      question: Do the plans show a fuel-burning appliance in this room?
