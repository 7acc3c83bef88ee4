import type { Options } from '../state/stored-texts.js';

type Field = HTMLInputElement | HTMLSelectElement;

/** The page's fields for options. Each has its option's name. */
export class OptionFields {
  private readonly fields = document.querySelectorAll<Field>('.actions [name]');

  constructor(changed: (options: Partial<Options>) => void) {
    for (const field of this.fields) {
      field.oninput = () => {
        const value = valueOf(field);
        if (field.validity.valid && !Number.isNaN(value)) changed({ [field.name]: value });
      };
    }
  }

  show(options: Options): void {
    for (const field of this.fields) {
      const value = options[field.name as keyof Options];
      Object.assign(field, { [field.type === 'checkbox' ? 'checked' : 'value']: value });
    }
  }
}

function valueOf(field: Field): string | number | boolean {
  if (field instanceof HTMLSelectElement) return field.value;
  return field.type === 'number' ? field.valueAsNumber : field.checked;
}
