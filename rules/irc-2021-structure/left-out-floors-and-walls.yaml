format: 1

not_encoded:
  - {clause: R501 to R502.2, about: "General requirements for floors, the standards for their lumber, and blocking at braced wall lines"}
  - {clause: R502.4, about: Joists under bearing partitions}
  - {clause: R502.6 to R502.9, about: "Laps, ledgers, blocking, notches, holes and nailing of joists. Only their bearing is checked"}
  - {clause: R502.11 to R502.13, about: "The design and bracing of floor trusses, and draftstopping and fireblocking in floors"}
  - {clause: R503.1 to R505, about: "The grades and joints of floor sheathing, particleboard, treated wood floors on the ground, and the tables for steel floors"}
  - {clause: R601 to R602.2, about: "General requirements for walls, and the standards for their materials"}
  - {clause: R602.3 to R602.8, about: "The nailing of framing, bottom plates, flat studs, notches and holes, box and nonbearing headers, and fireblocking"}
  - {clause: R602.10 to R602.12, about: "The parts of bracing that are details or figures: angled walls, portal frames and narrow panels, the thickness and nailing of panels, their connections and supports, and stepped foundations"}
  - {clause: R603 to R610, about: "The tables and details for steel, masonry, glass unit, concrete and insulated panel walls, the standards for panels, and exterior windows and doors"}
  - {clause: R701 to R702.6, about: "Interior plaster, gypsum board, tile and other finishes"}
  - {clause: R703, about: "The standards, laps and fasteners of each wall covering, the coats of stucco, and the details of veneer"}
  - {clause: R704, about: Soffits}
  - {clause: R702.7, about: "How a vapor retarder is rated and installed, spray foam in place of continuous insulation, and the size of a vented space"}
