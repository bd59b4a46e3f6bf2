format: 1
topic: site

facts:
  site:
    ground_snow_load:
      about: Ground snow load
      label: Ground snow load
      question: What is the ground snow load at the site?
      unit: psf
      stricter: higher
      plausible: 0 psf to 400 psf
    exposure_category:
      about: Wind exposure category, taking the worst of the directions
      label: Wind exposure
      question: What is the site's wind exposure category?
      one_of: [B, C, D]
      spellings: {B: Exposure B, C: Exposure C, D: Exposure D}

  building:
    roof_live_load:
      about: Design live load on the roof
      label: Roof live load
      question: What live load is the roof designed for?
      unit: psf
      plausible: 10 psf to 100 psf
