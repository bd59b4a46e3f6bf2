format: 1

not_encoded:
  - {clause: R801 to R807, about: "Roof and ceiling framing, roof sheathing, ceiling finishes, roof ventilation and attic access"}
  - {clause: R901 to R908, about: "Roof assemblies, rooftop solar panels and reroofing"}
  - {clause: R1001 to R1006, about: Chimneys and fireplaces}
