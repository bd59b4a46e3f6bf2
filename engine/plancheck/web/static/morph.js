// Makes the page match newly drawn HTML, changing only what differs, so that the focus, the scroll and half-typed text stay.

export function morph(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.hasAttribute("data-keep")) return;
  const isBox = old.matches("[data-answer]");
  const isBeingTyped = isBox && (old === document.activeElement || old.ariaInvalid) && old.value !== old.dataset.saved;
  copyAttributes(old, fresh);
  if (old.tagName !== "TEXTAREA") morphChildren(old, fresh);
  if (isBox && !isBeingTyped && old.value !== old.dataset.saved) {
    old.value = old.dataset.saved;
    if (old === document.activeElement) old.select?.();
  }
}

function copyAttributes(old, fresh) {
  const isReaders = (name) => name === "open" || name === "aria-invalid";
  for (const { name } of [...old.attributes]) {
    if (!fresh.hasAttribute(name) && !isReaders(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

function morphChildren(old, fresh) {
  const wanted = new Set([...fresh.children].map((child) => child.id));
  const known = new Map();
  for (const child of [...old.children].filter((child) => child.id)) {
    if (wanted.has(child.id)) known.set(child.id, child);
    else child.remove();
  }
  let next = old.firstChild;
  for (const child of [...fresh.childNodes]) {
    const twin = child.id ? known.get(child.id) : next && !next.id && next.nodeName === child.nodeName && next;
    if (!twin) {
      old.insertBefore(child, next);
      continue;
    }
    // Moving a node takes the focus from it, so what stands in its way is dropped instead.
    while (next !== twin && next && !next.id) {
      const passed = next;
      next = next.nextSibling;
      passed.remove();
    }
    if (next === twin) next = next.nextSibling;
    else old.insertBefore(twin, next);
    morph(twin, child);
  }
  while (next) {
    const spare = next;
    next = next.nextSibling;
    spare.remove();
  }
}
