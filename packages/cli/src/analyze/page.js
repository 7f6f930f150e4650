/* global d3, document, window */
// Runs in the treemap page.
const HEADING = 20;
const [nav, main, search, total] = ['nav', 'main', 'input', '#total'].map((selector) =>
  document.querySelector(selector),
);
const root = d3
  .hierarchy(JSON.parse(document.querySelector('#data').textContent))
  .sum((box) => (box.children ? 0 : box.size))
  .sort((a, b) => b.value - a.value);
let focus = root;

function formatSize(bytes) {
  if (bytes < 1e3) return `${Math.round(bytes)} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;
}

function sizeOf({ data, depth, value }) {
  return `${depth > 1 ? '≈ ' : ''}${formatSize(value)}${data.gzip ? `, ${formatSize(data.gzip)} gzipped` : ''}`;
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function zoomTo(node) {
  focus = node;
  draw();
}

const hasHeading = ({ y0, y1 }) => y1 - y0 > 2 * HEADING;

function drawBox(node, { x0, x1, y0, y1 }, query) {
  const [, file, ...folders] = node.ancestors().reverse();
  const path = folders.map(({ data }) => data.name).join('/') || file.data.name;
  const box = element('div', { title: `${path}\n${sizeOf(node)}` });
  if (x1 - x0 > 36 && y1 - y0 >= 18 && (!node.children || !query || hasHeading({ y0, y1 })))
    box.append(`${node.data.name} `, element('span', {}, sizeOf(node)));
  box.classList.toggle('file', node === file);
  box.classList.toggle('group', Boolean(node.children));
  box.classList.toggle(
    'match',
    query !== '' && !node.children && path.toLowerCase().includes(query),
  );
  const hue = (215 + root.children.indexOf(file) * 137) % 360;
  Object.assign(box.style, {
    left: `${x0}px`,
    top: `${y0}px`,
    width: `${x1 - x0}px`,
    height: `${y1 - y0}px`,
    background: `hsl(${hue} 60% ${Math.min(72 + node.depth * 5, 95)}%)`,
  });
  box.onclick = () => zoomTo(node.children ? node : node.parent);
  return box;
}

function draw() {
  // The layout needs a root of its own; a copy lists its nodes in the same order.
  const layout = d3
    .treemap()
    .size([main.clientWidth, main.clientHeight])
    .round(true)
    .paddingInner(2)
    .paddingOuter(({ depth }) => (depth > 0 ? 3 : 0))
    .paddingTop((box) => (box.depth === 0 ? 0 : hasHeading(box) ? HEADING : 3))(focus.copy())
    .descendants();
  const query = search.value.trim().toLowerCase();
  const boxes = document.createDocumentFragment();
  focus.descendants().forEach((node, index) => {
    const { x0, x1, y0, y1, depth, parent } = layout[index];
    // A low box has room for its name or for its content, which only a search needs.
    const isShown = depth === 1 || (depth > 1 && (query !== '' || hasHeading(parent)));
    if (isShown && x1 > x0 && y1 > y0) boxes.append(drawBox(node, layout[index], query));
  });
  main.replaceChildren(boxes);

  const trail = focus
    .ancestors()
    .reverse()
    .map((node) => element('button', { onclick: () => zoomTo(node) }, node.data.name));
  nav.replaceChildren(...trail.flatMap((button) => [' › ', button]).slice(1));
  total.textContent = sizeOf(focus);
}

document.title = `${root.data.name}: treemap`;
search.oninput = draw;
window.onresize = draw;
zoomTo(root);
