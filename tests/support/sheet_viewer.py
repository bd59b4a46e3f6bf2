"""A reviewer's hands on the panel of sheets."""

import base64

DROP = """([name, content]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


class Viewer:
    """Places are in points on the sheet."""

    def __init__(self, page):
        self.page, self.tray = page, page.locator("#plan-tray")

    def drop(self, path):
        self.page.evaluate(DROP, [path.name, base64.b64encode(path.read_bytes()).decode()])

    def submit(self, words):
        with self.page.expect_navigation(timeout=120_000):
            self.page.get_by_role("button", name=words).click()

    def start(self, address, path):
        page = self.page
        page.goto(address)
        for name, words in (("reviewer", "A. Reviewer"), ("permit_number", "B-204"), ("address", "1 Example Street")):
            for box in page.locator(f".start [name={name}]").all():
                box.fill(words)
        page.get_by_label("Place").select_option(label="New Jersey")
        page.locator("[name=scope][value=new-dwelling]").check()
        self.drop(path)
        self.submit("Start the review")

    def drawn(self):
        self.page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
        self.page.wait_for_selector("#stage[aria-busy=false]")

    def comes_to(self, number):
        self.page.wait_for_selector(f"#plan-sheet option:checked:text('{number}')", state="attached")
        self.drawn()

    def fit(self):
        self.page.get_by_role("button", name="Fit").click()
        self.drawn()

    def pixel(self, point):
        stage = self.page.locator("#stage")
        box, (left, top, zoom) = stage.bounding_box(), map(float, stage.get_attribute("data-frame").split())
        return box["x"] + left + point[0] * zoom, box["y"] + top + point[1] * zoom

    def zoom(self, point, turns):
        self.page.mouse.move(*self.pixel(point))
        self.page.mouse.wheel(0, -100 * turns)
        self.drawn()

    def click(self, *points):
        """Each a little off, as a hand is."""
        for x, y in map(self.pixel, points):
            self.page.mouse.click(x - 1, y - 1)

    def drag(self, start, end):
        mouse = self.page.mouse
        mouse.move(*self.pixel(start))
        mouse.down()
        mouse.move(*self.pixel(end), steps=3)
        mouse.up()

    def downloaded(self, words):
        with self.page.expect_download(timeout=60_000) as download:
            self.page.get_by_role("button", name=words).click()
        return download.value.path()
