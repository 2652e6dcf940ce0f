/** A bar's length is its ratio. */
export interface Bar {
  label: string;
  ratio: number;
  isOurs: boolean;
}

const [width, left, right, top, rowHeight] = [720, 190, 70, 72, 26];
const colors = { ours: "#0b62d6", others: "#aab2bd", text: "#1f2328", faint: "#59636e" };

/** A bar chart on a linear scale from zero. It has its own background, so that it reads on a dark page too. */
export function barChart(title: string, caption: string, bars: Bar[]): string {
  const bottom = top + bars.length * rowHeight;
  const height = bottom + 16;
  const scale = (width - left - right) / Math.max(...bars.map(({ ratio }) => ratio));
  const rows = bars.flatMap(({ label, ratio, isOurs }, index) => {
    const [y, length] = [top + index * rowHeight, Math.round(ratio * scale)];
    const weight = isOurs ? ' font-weight="bold"' : "";
    return [
      `<text x="${left - 10}" y="${y + 14}" text-anchor="end"${weight}>${label}</text>`,
      `<rect x="${left}" y="${y}" width="${length}" height="18" fill="${isOurs ? colors.ours : colors.others}"/>`,
      `<text x="${left + length + 8}" y="${y + 14}"${weight}>${ratio.toFixed(2)} ×</text>`,
    ];
  });
  const lines = [
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    `<text x="20" y="30" font-size="16" font-weight="bold">${title}</text>`,
    `<text x="20" y="51" fill="${colors.faint}">${caption}</text>`,
    ...rows,
  ];
  const frame = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const font = `font-family="Helvetica, Arial, sans-serif" font-size="13" fill="${colors.text}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" ${frame} ${font}>\n  ${lines.join("\n  ")}\n</svg>\n`;
}
