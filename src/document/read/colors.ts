/** The colours that editors offer by name. Another name is not known to be the same as its number. */
const NAMES = new Map(
  Object.entries({
    '#000000': 'black',
    '#ffffff': 'white',
    '#808080': 'gray',
    '#c0c0c0': 'silver',
    '#ff0000': 'red',
    '#800000': 'maroon',
    '#ffa500': 'orange',
    '#ffff00': 'yellow',
    '#808000': 'olive',
    '#00ff00': 'lime',
    '#008000': 'green',
    '#00ffff': 'aqua',
    '#008080': 'teal',
    '#0000ff': 'blue',
    '#000080': 'navy',
    '#ff00ff': 'fuchsia',
    '#800080': 'purple',
    windowtext: 'black',
    none: 'transparent',
    'rgba(0,0,0,0)': 'transparent',
  }),
);

const OPAQUE_RGB = /^rgba?\((\d+)[, ](\d+)[, ](\d+)(?:,1)?\)$/;
/** Nothing that could name a variable or an address. */
const COLOR = /^([a-z]+|#[\da-f]{3,8}|(rgb|hsl)a?\([\d.,%/ ]+\))$/;
const KEYWORD = /^(inherit|initial|unset|revert|currentcolor)$/;

/** One spelling for each colour, from a value in lower case. Nothing if it is no plain colour. */
export function colorOf(value: string): string | undefined {
  if (!COLOR.test(value) || KEYWORD.test(value)) return undefined;
  const channels = OPAQUE_RGB.exec(value)?.slice(1);
  const color = channels
    ? `#${channels.map((channel) => Math.min(Number(channel), 255).toString(16).padStart(2, '0')).join('')}`
    : value.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  return NAMES.get(color) ?? color;
}

/** The six hexadecimal digits of what `colorOf` gave, where they are known. */
export function digitsOf(color: string | undefined): string | undefined {
  const number = [...NAMES].find(([, name]) => name === color)?.[0] ?? color;
  return /^#([\da-f]{6})$/.exec(number ?? '')?.[1];
}
