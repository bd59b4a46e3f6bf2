format: 1
topic: foundations

kinds:
  column: {label: column or pier, plural: columns and piers, question: "Does the work include columns or masonry piers under girders, other than those of a deck?"}

facts:
  column:
    material:
      label: Material
      question: Is the column of wood, of steel pipe, of hollow or filled masonry, or of something else?
      about: What the column or pier is made of (filled-masonry is solid, or filled with concrete or grout)
      one_of: [wood, steel-pipe, hollow-masonry, filled-masonry, other]
    size:
      label: Size
      question: What is the nominal size of the wood column?
      about: Nominal size of a wood column
      one_of: [2x4, 2x6, 3x4, 3x6, 4x4, 4x6, 4x8, 6x6, 6x8, 8x8, other]
      spellings:
        {2x4: [38x89], 2x6: [38x140], 3x4: [64x89], 3x6: [64x140], 4x4: [89x89], 4x6: [89x140], 4x8: [89x184],
         6x6: [140x140], 6x8: [140x191], 8x8: [191x191]}
    width:
      label: Width
      question: What is the nominal diameter of the pipe, or the shorter side of the pier?
      about: Nominal diameter of a pipe, or shorter nominal side of a pier
      unit: in
      plausible: 1.5 in to 24 in
    length:
      label: Length
      question: What is the longer side of the pier?
      about: Longer nominal side of a pier
      unit: in
      plausible: 1.5 in to 8 ft
      same_as: width
    height:
      label: Height
      question: How tall is the column or pier?
      about: Height of the column, or of a pier from the top of its footing
      unit: ft
      plausible: 6 in to 25 ft
      design_choice: no
    schedule_40:
      label: Schedule 40
      question: Is the pipe Schedule 40 of ASTM A53 Grade B, or an approved equal?
      about: The pipe is Schedule 40 of ASTM A53 Grade B, or an approved equal
      type: boolean
    rust_protected:
      label: Rust protection
      question: Is the steel shop-painted against rust inside and out, or otherwise corrosion resistant?
      about: The steel is shop-painted against rust inside and out, or is otherwise corrosion resistant
      type: boolean
    base_restrained:
      label: Restraint at the base
      question: Is the bottom of the column held against moving sideways?
      about: The bottom of the column is held against moving sideways
      type: boolean
    in_crawl_space:
      label: In a crawl space
      question: Does the column stand on a pier or footing in an under-floor space that a continuous foundation encloses?
      about: The column stands on a pier or footing in an under-floor space that a continuous foundation encloses
      type: boolean
      default: false
      assumed: it is not in an enclosed under-floor space
    carries:
      label: What the pier carries
      question: Does the pier carry a floor only, a girder under an interior or an exterior bearing wall, or a braced wall panel?
      about: "What a pier carries: a floor only, a girder under a bearing wall, or a braced wall panel"
      one_of: [floor-only, interior-bearing-wall, exterior-bearing-wall, braced-wall-panel]
