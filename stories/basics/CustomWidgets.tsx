import { Field, Form } from 'formkeel';

// Two widgets that know nothing of Formkeel.

function Stars({ stars = 0, onRate }: { stars?: number; onRate?: (stars: number) => void }) {
  return [1, 2, 3, 4, 5].map((count) => (
    <button
      key={count}
      type="button"
      className="star"
      aria-label={`${count} of 5`}
      aria-pressed={count <= stars}
      onClick={() => onRate?.(count)}
    >
      ★
    </button>
  ));
}

interface TagsProps {
  options: string[];
  value?: string[];
  onChange?: (tags: string[]) => void;
}

function Tags({ options, value = [], onChange }: TagsProps) {
  const toggle = (tag: string) =>
    value.includes(tag) ? value.filter((other) => other !== tag) : [...value, tag];
  return options.map((tag) => (
    <button
      key={tag}
      type="button"
      aria-pressed={value.includes(tag)}
      onClick={() => onChange?.(toggle(tag))}
    >
      {tag}
    </button>
  ));
}

export default function CustomWidgets() {
  return (
    <Form
      defaultValues={{ rating: 0, tags: [] as string[], headline: '' }}
      schema={{
        rating: { type: Number, min: { value: 1, message: 'Choose a rating.' } },
        tags: { type: [String], maxItems: { value: 2, message: 'Choose two at most.' } },
      }}
      onSubmit={(review) => console.log(review)}
    >
      {({ hook, errors, setTouches, getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Review your stay</h1>

          <fieldset className="chips">
            <legend>Rating</legend>
            {hook('rating', { valuePropName: 'stars', changeHandlerName: 'onRate' })(<Stars />)}
            <p role="alert">{errors.rating}</p>
          </fieldset>

          <fieldset className="chips">
            <legend>What stood out?</legend>
            {/* Its own handler still runs. It never blurs, so a change counts as a visit. */}
            {hook('tags')(
              <Tags
                options={['Location', 'Breakfast', 'Quiet', 'Staff']}
                onChange={() => setTouches({ tags: true })}
              />,
            )}
            <p role="alert">{errors.tags}</p>
          </fieldset>

          <Field name="headline" label="Headline" required />
          <button>Post review</button>
          <p role="status">{isSubmitted && 'Your review is live.'}</p>
        </form>
      )}
    </Form>
  );
}
