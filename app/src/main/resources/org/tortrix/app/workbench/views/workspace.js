// An open scenario: what goes in on the left, what comes out on the right.
import { h } from '../dom.js';
import { isUnsaved, saveText, undo } from '../scenario.js';
import { change } from '../state.js';
import { dataTab, fileSummary } from './data.js';
import { editTab } from './editor.js';
import { brand, button, tabs } from './parts.js';
import { results } from './results.js';
import { textTab } from './text.js';

const TABS = { edit: ['Edit', editTab], data: ['Data', dataTab], text: ['Text', textTab] };

export const workspace = (work) => {
  const choose = (tab) => {
    if (work.draft !== null) saveText(work);
    change(work, { tab, file: null });
  };
  const skip = () => document.getElementById('output').focus();
  return h('div.workspace', { key: `scenario ${work.name}`, class: work.tab === 'text' && 'writing' },
    h('header.bar', {},
      brand(),
      h('h1', {}, work.view.title || work.name),
      button('Skip to the results', skip, { class: 'skip' }),
      h('span.saving', { role: 'status' }, isUnsaved(work) ? 'Saving…' : 'Saved'),
      button('Undo', () => undo(work), { class: 'quiet', disabled: work.history.length === 0 })),
    h('aside.input', { 'aria-label': 'Scenario' },
      h('div.toolbar', {}, tabs('Scenario', Object.entries(TABS).map(([name, [text]]) => [name, text]), work.tab, choose)),
      h('div.pane', { key: work.tab, role: 'tabpanel', 'aria-labelledby': `tab-${work.tab}` }, TABS[work.tab][1](work))),
    h('main.output', { id: 'output', tabindex: -1 }, work.tab === 'data' && work.file !== null ? fileSummary(work) : results(work)));
};
