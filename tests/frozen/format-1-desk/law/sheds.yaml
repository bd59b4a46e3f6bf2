format: 1
pack: sheds
title: Garden sheds
source: {document: Example Shed Code, edition: "2030", standing: adopted}
facts:
  shed:
    setback: {unit: ft, about: Distance to the lot line}
    listed: {type: boolean, default: false, about: The shed is historic}
rules:
  - {id: setback, clause: "3.1", title: A shed stands clear, for: shed, require: setback >= 5 ft, evidence: read}
  - {id: look, clause: "3.2", title: A shed suits its street, for: shed, when: listed, review: Judge it, evidence: read}
