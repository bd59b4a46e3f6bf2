format: 1
pack: huts
title: Huts
source: {document: Example Hut Code, edition: "2030", standing: adopted}
facts:
  hut:
    setback: {unit: ft, about: Distance to the lot line}
    listed: {type: boolean, default: false, about: The hut is historic}
rules:
  - {id: setback, clause: "3.1", title: A hut stands clear, for: hut, require: setback >= 5 ft, evidence: read}
  - {id: look, clause: "3.2", title: A hut suits its street, for: hut, when: listed, review: Judge it, evidence: read}
checklist:
  scopes: {hut: {title: A hut}}
  questions: {jetty: {title: A jetty}}
  topics:
    site:
      title: Site
      lines:
        siting: {title: Siting, clause: "3.1", for: hut, asks: [setback]}
        path: {title: Path, clause: ["3.2", "4.1"], words: [path], by_eye: true}
        stove: {title: Stove, clause: "4.2", words: [stove], by_eye: true}
        jetty-rail: {title: Jetty rail, clause: "4.3", only_with: jetty, by_eye: true}
