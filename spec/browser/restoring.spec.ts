import { changeEveryInput, screen } from './support/every-input.js';
import { leaveAndGoBack, reload } from './support/history.js';
import { button, sees, submitted } from './support/page.js';
import { describeOnStage, visit } from './support/stage.js';

/** The values that a screen stands for. */
const valuesOf = (shown) => ({
  name: shown.Name,
  bio: shown.Bio,
  note: shown.Note,
  size: shown.Size[0],
  toppings: shown.Toppings,
  news: shown.News,
  terms: shown.Terms,
  days: [shown.Monday && 'mon', shown.Tuesday && 'tue'].filter(Boolean),
  seats: shown['Two seats'] ? 2 : 1,
  age: Number(shown.Age),
  born: shown.Born,
  ...(shown.Photo.length > 0 && { photo: `file ${shown.Photo[0]}` }),
});

const starts = {
  'it is hydrated': { start: 'hydrate' },
  'it is hydrated before it has loaded': { start: 'hydrate', atOnce: true },
  'it is rendered before it has loaded': { start: 'render', atOnce: true },
};

// Engines differ in what they restore, and when. Whatever they do, what is shown must be sent.
describeOnStage('a page that is loaded again', () => {
  for (const [way, loadAgain] of Object.entries({ Back: leaveAndGoBack, 'a reload': reload })) {
    for (const [when, options] of Object.entries(starts)) {
      it(`sends what it shows after ${way}, when ${when}`, async () => {
        await visit('EveryInput', {}, options);
        await changeEveryInput();
        await loadAgain();
        const shown = await screen();
        await button('Submit').click();
        await sees(submitted, [valuesOf(shown)]);
      });
    }
  }
});
