format: 1

checklist:
  scopes:
    cabin: {title: New cabin, assumes: {cabin_work: new}}
    refit: {title: Refit, assumes: {cabin_work: repair}}
  questions:
    jetty: {title: A jetty, kind: jetty, scopes: cabin}
  topics:
    outside:
      title: Outside
      scopes: cabin
      lines:
        siting: {title: Siting, says: ["Setback {setback}", "area {area}"], clause: ["3.1", "3.2", "3.3"], for: cabin}
        frame: {title: Framing, clause: "4.1", covers: ["4.2", "8.1"], for: cabin, typical: {plies: 1}, asks: rafter}
        stove: {title: Stove, clause: "5.1", show: the stove and its flue, words: [stove, flue]}
        finish: {title: Paint, clause: "6.1"}
        rails: {title: Rails and vents, clause: "7.1", rules: vents}
        jetty: {title: Jetty, clause: "10.1", only_with: jetty}
        path: {title: Path, says: The path is firm, clause: none, by_eye: true}
        trees: {title: Trees, says: The trees are kept, clause: none, by_eye: true}
        well: {title: Well, says: The well is capped, clause: none, by_eye: true}
        sign: {title: Sign, says: The number is shown, clause: none, by_eye: true}
    inside:
      title: Inside
      after: outside
      lines:
        doors: {title: Doors, says: "Width {door}", clause: "9.1", for: door}
        bedrooms: {title: Bedrooms, clause: "9.2", scopes: refit}
  comments:
    boat: {text: Show where the boat is kept., line: path}
