format: 1
topic: escape

# What some states ask before they excuse a replacement window.
facts:
  window:
    rough_opening_changed:
      label: Rough opening changed
      question: Is the rough opening rebuilt or changed in any way?
      about: The rough opening of the replacement window is rebuilt or changed in any way
      type: boolean
