import { transports } from './steps.js';

const autosaving = { shape: 'flat', reinitialize: true, autosaves: true };
const other = ['openOther'];

const cases = [
  [
    { shape: 'flat', reinitialize: true, transport: 'action', drafts: true },
    [['type', 'title', 'note'], ['submit'], other, other, ['answer', 'refuse'], ['leave', []]],
    [],
  ],
  [
    { ...autosaving, transport: 'mutation', patches: true },
    [
      ['type', 'title', 'first'],
      ['wait', 300],
      ['type', 'note', 'first'],
      ['press'],
      ['answer', 'fail'],
      ['type', 'note', 'note'],
      ['fetch'],
      ['leave', []],
    ],
    [],
  ],
  [
    { ...autosaving, transport: 'mutationState' },
    [
      ['changeRows', 'append'],
      ['submit'],
      ['type', 'tags.0', 'first'],
      ['answer', 'refuse'],
      ['fetch'],
    ],
    [],
  ],
  [
    { ...autosaving, transport: 'mutation', drafts: true },
    [['tick'], other, other, ['tick'], other],
    [],
  ],
  [
    { ...autosaving, transport: 'mutation' },
    [['tick'], ['press'], other, other, ['tick'], ['tick'], other],
    [],
  ],
  [
    { ...autosaving, transport: 'router', drafts: true },
    [['type', 'title', 'note'], other, other, ['answer', 'refuse'], other, ['press'], other, other],
    ['take', 'fail'],
  ],
  [
    { ...autosaving, transport: 'awaited', patches: true, drafts: true },
    [['tick'], other, other, ['tick'], ['submit']],
    [],
  ],
  [
    { ...autosaving, transport: 'awaited', patches: true },
    [['tick'], other, other, ['tick'], ['tick']],
    [],
  ],
  [
    { ...autosaving, transport: 'mutationState' },
    [
      ['type', 'title', 'first'],
      other,
      other,
      ['submit'],
      ['changeRows', 'append'],
      ['answer', 'refuse'],
    ],
    ['refuse', 'refuse'],
  ],
  [
    { ...autosaving, transport: 'mutation' },
    [['tick'], ['press'], ['tick'], ['fetch'], ['leave', []]],
    [],
  ],
  [
    { ...autosaving, transport: 'mutation' },
    [['tick'], ['press'], ['fetch'], ['tick'], ['leave', []]],
    [],
  ],
  [
    { shape: 'flat', transport: 'router', reinitialize: true },
    [
      ['press'],
      ['answer', 'refuse'],
      ['submit'],
      other,
      other,
      ['type', 'title', 'note'],
      ['submit'],
    ],
    ['refuse', 'refuse'],
  ],
  [
    { shape: 'flat', transport: 'mutation', submitsOnChange: true, drafts: true },
    [['press'], ['type', 'title', 'note'], ['answer', 'fail'], ['discard'], ['leave', []]],
    [],
  ],
  [
    { ...autosaving, transport: 'awaited', submitsOnChange: true },
    [
      ['type', 'title', 'first'],
      ['type', 'user[name]', 'first'],
      ['answer', 'take'],
      ['wait', 300],
      ['tick'],
      ['leave', ['take', 'fail']],
    ],
    [],
  ],
  [
    { ...autosaving, transport: 'action', drafts: true },
    [['type', 'title', 'first'], other, ['changeRows', 'append'], other, other],
    [],
  ],
  [
    { ...autosaving, transport: 'awaited' },
    [
      ['press'],
      ['type', 'note', 'first'],
      ['wait', 1500],
      ['answer', 'take'],
      ['discard'],
      ['submit'],
    ],
    [],
  ],
  [
    { ...autosaving, transport: 'mutationState', drafts: true },
    [['type', 'title', 'first'], ['rest', ['fail']], ['changeRows', 'append'], other, other],
    ['fail', 'fail'],
  ],
];

/** Sequences that a random run meets about once in ten thousand. Every run begins with them. */
export const rareCases = cases.filter(([setup]) => transports.includes(setup.transport));
