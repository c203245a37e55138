import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, Form } from 'formkeel';
import { createRef, Fragment } from 'react';
import { button, input } from '../support/harness.js';
import { spy } from '../support/spy.js';

describe('what Form renders', () => {
  it('renders no element of its own around a function child', () => {
    const { container } = render(
      <Form defaultValues={{ city: 'Oslo' }}>{({ values }) => <p>{values.city}</p>}</Form>,
    );
    expect(container.innerHTML).to.equal('<p>Oslo</p>');
  });

  it('takes the function as `render`', () => {
    const { container } = render(
      <Form defaultValues={{ city: 'Oslo' }} render={({ values }) => <p>{values.city}</p>} />,
    );
    expect(container.innerHTML).to.equal('<p>Oslo</p>');
  });

  it('renders a form around plain children, with its other props and its ref', () => {
    const ref = createRef();
    render(
      <Form ref={ref} aria-label="Profile" className="wide" autoComplete="off">
        <Field name="city" label="City" />
      </Form>,
    );
    const element = screen.getByRole('form', { name: 'Profile' });
    expect(ref.current).to.equal(element);
    expect(element.className).to.equal('wide');
    expect(element.getAttribute('autocomplete')).to.equal('off');
    expect(element.noValidate).to.equal(true);
  });

  it('keeps its options out of the DOM', () => {
    const { container } = render(
      <Form
        defaultValues={{}}
        defaultErrors={{}}
        defaultTouches={{}}
        schema={{}}
        errorMessages={{}}
        customRules={{}}
        errors={{}}
        meta={{}}
        locale="en"
        debounce={5}
        errorDelay={5}
        showErrorsOn="change"
        reinitialize
        focusOnError
        onInvalid={spy()}
        onError={spy()}
      >
        <p />
      </Form>,
    );
    expect(container.firstChild.getAttributeNames()).to.have.members(['novalidate', 'method']);
  });

  it('posts, so that nothing typed ends up in a URL, unless told otherwise', () => {
    render(
      <>
        <Form aria-label="Login">
          <p />
        </Form>
        <Form aria-label="Search" method="get">
          <p />
        </Form>
      </>,
    );
    expect(screen.getByRole('form', { name: 'Login' }).method).to.equal('post');
    expect(screen.getByRole('form', { name: 'Search' }).method).to.equal('get');
  });

  it('renders nothing but its children as a Fragment', () => {
    const { container } = render(
      <Form as={Fragment}>
        <p>Hello</p>
      </Form>,
    );
    expect(container.innerHTML).to.equal('<p>Hello</p>');
  });

  it('renders the component given as `as`, with its other props', () => {
    function Panel({ title, children }) {
      return <section aria-label={title}>{children}</section>;
    }
    render(
      <Form as={Panel} title="Profile">
        <Field name="city" label="City" />
      </Form>,
    );
    expect(screen.getByRole('region', { name: 'Profile' }).contains(input('City'))).to.equal(true);
    expect(document.querySelector('form')).to.equal(null);
  });

  it('gives onChange the values, never the DOM event that bubbles to the form', async () => {
    const onChange = spy();
    render(
      <Form onChange={onChange}>
        <Field name="city" label="City" />
      </Form>,
    );
    await userEvent.type(input('City'), 'a');
    expect(onChange.calls.map(([values]) => values)).to.eql([{ city: 'a' }]);
  });

  it('submits on Enter', async () => {
    const onSubmit = spy();
    render(
      <Form onSubmit={onSubmit}>
        <Field name="city" label="City" />
        <button>Save</button>
      </Form>,
    );
    await userEvent.type(input('City'), 'Oslo{Enter}');
    expect(onSubmit.calls.map(([values]) => values)).to.eql([{ city: 'Oslo' }]);
  });

  it('submits from a button outside the form that names it', async () => {
    const onSubmit = spy();
    render(
      <>
        <Form id="profile" onSubmit={onSubmit}>
          <p />
        </Form>
        <button form="profile">Save</button>
      </>,
    );
    await userEvent.click(button('Save'));
    expect(onSubmit.calls).to.have.length(1);
  });

  it('keeps two forms with the same names apart', async () => {
    render(
      <>
        <Form>
          <Field name="city" label="From" />
        </Form>
        <Form>
          <Field name="city" label="To" />
        </Form>
      </>,
    );
    await userEvent.type(input('From'), 'Oslo');
    expect(input('To').value).to.equal('');
    expect(input('To').id).not.to.equal(input('From').id);
  });
});
