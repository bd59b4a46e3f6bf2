// One sheet, which can be panned and zoomed, with marks drawn over it. Places are in points from its top left.

import { make, shape } from "./parts.js";
import { TILE, Tiles } from "./tiles.js";

const GREATEST_ZOOM = 16;
const LEAST_DRAG = 4;
const STEPS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export class Stage extends EventTarget {
  sheet = null;
  overlay = false;
  zoom = 1;
  middle = [0, 0];
  // Each gives the shapes to draw over the sheet.
  layers = [];
  // While this is set, dragging draws a box in place of panning.
  drawsBoxes = false;
  // Gives how many pixels at the foot lie under something else.
  covered = () => 0;
  #canvas = make("canvas");
  #marks = shape("svg", {});
  #fault = make("p", { className: "sheet-fault", hidden: true }, "Part of this sheet could not be drawn. Open the PDF itself to see it.");
  #tiles = new Tiles(() => this.redraw());
  #frame = 0;
  #isFitted = true;

  constructor(sheets) {
    super();
    this.sheets = sheets;
    const ariaLabel = "The sheet. Arrow keys move it, and plus and minus zoom";
    this.element = make("div", { id: "stage", tabIndex: 0, role: "application", ariaLabel }, this.#canvas, this.#marks, this.#fault);
    new ResizeObserver(() => this.refit()).observe(this.element);
    this.element.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    this.element.addEventListener("pointerdown", (event) => this.#onPress(event));
    this.element.addEventListener("pointermove", (event) => this.#say("hover", this.#pointed(event)));
    this.element.addEventListener("keydown", (event) => this.#onKey(event));
  }

  get size() {
    return [this.element.clientWidth || 600, this.element.clientHeight || 400];
  }

  toScreen(point) {
    return point.map((figure, axis) => (figure - this.middle[axis]) * this.zoom + this.size[axis] / 2);
  }

  toSheet(pixel) {
    return pixel.map((figure, axis) => (figure - this.size[axis] / 2) / this.zoom + this.middle[axis]);
  }

  rectangle(box, className, margin = 0) {
    const [[x, y], [right, bottom]] = [this.toScreen(box.slice(0, 2)), this.toScreen(box.slice(2))];
    return shape("rect", { class: className, x: x - margin, y: y - margin, width: right - x + 2 * margin, height: bottom - y + 2 * margin });
  }

  // With a box, that box and enough round it to tell what it is.
  show(position, box) {
    const sheet = this.sheets[position];
    if (!sheet) return;
    const isAnother = sheet !== this.sheet;
    this.sheet = sheet;
    this.#tiles.forgetFailures();
    if (isAnother) this.#say("sheet", sheet);
    if (!box) return this.fit();
    const clear = [this.size[0], this.size[1] - this.covered()];
    const fitting = clear.map((side, axis) => side / (box[axis + 2] - box[axis] + sheet.width / 14));
    const zoom = this.#bounded(Math.min(...fitting, 3600 / sheet.width));
    this.#look([(box[0] + box[2]) / 2, (box[1] + box[3] + this.covered() / zoom) / 2], zoom);
  }

  get #wholeZoom() {
    return 0.98 * Math.min(this.size[0] / this.sheet.width, (this.size[1] - this.covered()) / this.sheet.height);
  }

  fit() {
    this.#look([this.sheet.width / 2, (this.sheet.height + this.covered() / this.#wholeZoom) / 2], this.#wholeZoom);
    this.#isFitted = true;
  }

  refit() {
    if (this.#isFitted) this.fit();
    else this.redraw();
  }

  zoomBy(factor, about = this.middle) {
    const share = this.zoom / this.#bounded(this.zoom * factor);
    this.#look(about.map((figure, axis) => figure + (this.middle[axis] - figure) * share), this.zoom * factor);
  }

  #bounded(zoom) {
    return Math.min(Math.max(zoom, this.#wholeZoom), GREATEST_ZOOM);
  }

  #panBy(pixels) {
    this.#look(this.middle.map((figure, axis) => figure - pixels[axis] / this.zoom), this.zoom);
  }

  #look(middle, zoom) {
    this.middle = [this.sheet.width, this.sheet.height].map((side, axis) => Math.min(Math.max(middle[axis], 0), side));
    this.zoom = this.#bounded(zoom);
    this.#isFitted = false;
    this.redraw();
  }

  redraw() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (!this.element.clientWidth) return;
      this.#paint();
      this.element.dataset.frame = [...this.toScreen([0, 0]), this.zoom].join(" ");
      this.#marks.replaceChildren(...this.layers.flatMap((layer) => layer()));
    });
  }

  // Coarser squares that are at hand stand in until the sharp ones come.
  #paint() {
    const { sheet, overlay } = this;
    const [context, density] = [this.#canvas.getContext("2d"), devicePixelRatio];
    [this.#canvas.width, this.#canvas.height] = this.size.map((side) => Math.round(side * density));
    const placed = (point) => this.toScreen(point).map((figure) => Math.round(figure * density));
    const spanning = (start, end) => [...placed(start), ...placed(end).map((figure, axis) => figure - placed(start)[axis])];
    context.rect(...spanning([0, 0], [sheet.width, sheet.height]));
    context.clip();
    context.fillStyle = "#fff";
    context.fill();
    const seen = [...this.toSheet([0, 0]), ...this.toSheet(this.size)];
    const sharp = Math.min(2 ** Math.ceil(Math.log2(this.zoom * density) - 0.1), 32);
    const coarse = Math.min(2 ** Math.floor(Math.log2((2 * TILE) / Math.max(sheet.width, sheet.height))), sharp);
    const levels = [];
    for (let scale = coarse; scale <= sharp; scale *= 2) levels.push(this.#tiles.covering(sheet, overlay, scale, seen));
    const isSharp = levels.at(-1).every(({ key }) => this.#tiles.get(key));
    for (const { key, x, y, side } of isSharp ? levels.at(-1) : levels.flat()) {
      const picture = this.#tiles.get(key);
      if (picture) context.drawImage(picture, ...spanning([x, y], [x + side, y + side]));
    }
    this.#fault.hidden = !levels.at(-1).some(({ key }) => this.#tiles.get(key) === false);
    this.element.ariaBusy = String(this.#tiles.want([...levels[0], ...levels.at(-1)]) > 0);
  }

  #say(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }

  on(name, listener) {
    this.addEventListener(name, ({ detail }) => listener(detail));
  }

  #pointed(event) {
    const { left, top } = this.#canvas.getBoundingClientRect();
    return { point: this.toSheet([event.clientX - left, event.clientY - top]), isFree: event.altKey, isSquare: event.shiftKey };
  }

  #onWheel(event) {
    event.preventDefault();
    const pace = event.deltaMode ? 0.06 : event.ctrlKey ? 0.01 : 0.002;
    this.zoomBy(Math.exp(-event.deltaY * pace), this.#pointed(event).point);
  }

  #onPress(press) {
    if (press.button === 2 || !press.isPrimary) return;
    const [start, done] = [this.#pointed(press), new AbortController()];
    const isBox = this.drawsBoxes && press.button === 0;
    let [last, hasMoved] = [press, false];
    const listen = (name, listener) => this.element.addEventListener(name, listener, { signal: done.signal });
    this.element.setPointerCapture(press.pointerId);
    listen("pointermove", (move) => {
      hasMoved ||= Math.hypot(move.clientX - press.clientX, move.clientY - press.clientY) > LEAST_DRAG;
      if (!hasMoved) return;
      if (isBox) this.#say("drag", [start.point, this.#pointed(move).point]);
      else this.#panBy([move.clientX - last.clientX, move.clientY - last.clientY]);
      last = move;
    });
    listen("pointerup", (lift) => {
      if (!hasMoved && press.button === 0) this.#say("pick", start);
      else if (isBox) this.#say("box", [start.point, this.#pointed(lift).point]);
    });
    listen("lostpointercapture", () => done.abort());
  }

  #onKey(event) {
    if (event.ctrlKey || event.metaKey) return;
    const centre = () => ({ point: this.middle, isFree: event.altKey });
    const turn = (by) => () => this.show(this.sheet.position + by);
    const zoom = (factor) => () => this.zoomBy(factor);
    const keys = { "+": zoom(1.5), "=": zoom(1.5), "-": zoom(1 / 1.5), 0: () => this.fit(), PageDown: turn(1), PageUp: turn(-1) };
    keys[" "] = () => this.#say("pick", centre());
    if (STEPS[event.key]) this.#panBy(STEPS[event.key].map((step) => step * (event.shiftKey ? 4 : 60)));
    else if (keys[event.key]) keys[event.key]();
    else return;
    event.preventDefault();
    this.#say("hover", centre());
  }
}
