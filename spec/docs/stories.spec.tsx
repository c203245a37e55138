import { render, screen } from '@testing-library/react';
import { expect } from 'chai';
import { Validator } from 'formkeel';
import { cloneElement } from 'react';
import Checkout from '../../stories/forms/Checkout.js';
import { schema } from '../../stories/forms/Invoice.js';

describe('the stories', () => {
  it('have an invoice whose schema corrects a forged total', () => {
    const post =
      'customer=Ada&total=1&lines.0.description=Rope&lines.0.quantity=2&lines.0.price=5&lines.0.total=1';
    const { values } = new Validator(schema).validateSync(new URLSearchParams(post));
    expect([values.total, values.lines[0].total]).to.eql([10, 10]);
  });

  it('have a checkout that stays clean, with its city, once it has loaded', () => {
    function Probed() {
      'use no memo';
      const form = Checkout();
      return cloneElement(form, {}, (api) => (
        <div title={`dirty: ${api.isDirty}`}>{form.props.children(api)}</div>
      ));
    }
    render(<Probed />);
    expect(screen.getByTitle(/dirty/).title).to.equal('dirty: false');
    expect(screen.getByLabelText('City').value).to.equal('Cork');
  });
});
