// The applicant's sheets, beside the checklist.

import { plancheck } from "../desk.js";
import { build } from "../plans/panel.js";
import { ask, tell } from "../plans/parts.js";

if (document.getElementById("plan-files")) {
  const element = Object.assign(plancheck.addPanel("Plans"), { id: "plans", textContent: "Opening the plans…" });
  ask("").then((planSet) => build(element, planSet)).catch(tell);
}
