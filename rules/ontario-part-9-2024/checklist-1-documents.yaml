format: 1

# The checklist runs through the files named checklist-N, in the order in which plans are read. No figure is typed in
# them: `{rule}` stands for the limit of that rule as it is in force. A line cites a clause only where the clause was read.

checklist:
  topics:
    documents:
      title: Documents
      lines:
        drawings:
          title: Drawings
          says: ["A full, scaled set that agrees with itself", "the cover gives the address, the work and the code edition"]
          show: a full, scaled set of drawings, with the address, the scope of work and the code edition on the cover
          rules: [work-shown]
          by_eye: true
        products:
          title: Alternative solutions
          says: An application, with its evidence, for each material or method that Division B does not describe
          show: an alternative solution for each material or method that Division B does not describe
          rules: [alternative-wall]
          scopes: [new-dwelling, addition, alteration, accessory-building]
          by_eye: true
