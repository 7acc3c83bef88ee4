import { checkSize, chosenFolder, droppedFolder, type Folder } from './read-folder.js';
import { attempt, find, setUpBox, tell } from '../shell/messages.js';

/** A place to drop or choose a folder. */
export class FolderBox {
  folder?: Folder;
  /** Takes a second folder that was dropped with the first. */
  partner?: FolderBox;
  private readonly about: HTMLElement;
  private readonly hint: string;

  constructor(
    box: HTMLElement,
    private readonly changed: () => void,
  ) {
    const picker = setUpBox(box, '#folder-box', async ({ items }) => {
      const roots = Array.from(items, (item) => item.webkitGetAsEntry()).filter((root) => root !== null);
      tell('Reading the folder…');
      const [own, other] = await Promise.all(roots.slice(0, 2).map(droppedFolder));
      tell();
      await Promise.all([this.open(own), other && this.partner?.open(other)]);
    });
    picker.onchange = () =>
      attempt(async () => {
        tell();
        const folder = await chosenFolder(picker.files!);
        picker.value = '';
        await this.open(folder);
      });
    this.about = find('.about', box);
    this.hint = this.about.textContent;
  }

  /** The comparison starts at once. A folder that turns out too large is taken out again. */
  private async open(folder: Folder): Promise<void> {
    const previous = this.folder;
    this.set(folder);
    try {
      await checkSize(folder);
    } catch (error) {
      if (this.folder === folder) this.set(previous);
      throw error;
    }
  }

  set(folder: Folder | undefined): void {
    this.folder = folder;
    this.about.textContent = folder
      ? `${folder.name}: ${folder.files.size} ${folder.files.size === 1 ? 'file' : 'files'}`
      : this.hint;
    this.changed();
  }
}
