import {
  Button,
  Checkbox,
  ConfigProvider,
  Flex,
  Input,
  InputNumber,
  Select,
  Typography,
} from 'antd';
import { Form } from 'formkeel';

const { Text, Title } = Typography;

// antd's own colours are too pale for WCAG AA.
const theme = {
  token: { colorPrimary: '#0958d9', colorError: '#cf1322', colorTextPlaceholder: '#6b6b6b' },
};

const regions = [
  { value: 'eu', label: 'Europe' },
  { value: 'ap', label: 'Asia Pacific' },
];

const sizes = [
  { value: 8, label: '8 GB' },
  { value: 32, label: '32 GB' },
];

interface Cluster {
  name: string;
  region: string | null;
  billing: boolean;
  nodes: number;
  memory: number | null;
}

export default function AntDesign() {
  return (
    <ConfigProvider theme={theme}>
      <Form<Cluster>
        defaultValues={{ region: null, memory: null }}
        schema={{
          name: ['required', 'alphaDash'],
          region: ['required'],
          nodes: { type: Number, required: true, integer: true, max: 12, label: 'Node count' },
          memory: ['required'],
          billing: { accepted: true, message: 'Agree to the charges to go on.' },
        }}
        onSubmit={(cluster) => console.log(cluster)}
      >
        {({ Field, hook, errors, getFormProps, isSubmitted }) => (
          <Flex component="form" {...getFormProps()} vertical gap={14} className="unstyled">
            <Title style={{ margin: 0, fontSize: 24 }}>Create a cluster</Title>

            {/* With hook. The widget's id is its path. */}
            <Flex vertical gap={4}>
              <label htmlFor="name">Name</label>
              {hook('name')(
                <Input status={errors.name && 'error'} aria-describedby="name-error" />,
              )}
              <Text id="name-error" role="alert" type="danger">
                {errors.name}
              </Text>
            </Flex>
            <Flex vertical gap={4}>
              <label htmlFor="region">Region</label>
              {hook('region')(
                <Select
                  options={regions}
                  placeholder="Choose…"
                  status={errors.region && 'error'}
                  aria-describedby="region-error"
                />,
              )}
              <Text id="region-error" role="alert" type="danger">
                {errors.region}
              </Text>
            </Flex>

            {/* With Field, which makes the ids for you. */}
            <Field name="nodes">
              {({ getInputProps, getLabelProps, getErrorProps, error }) => (
                <Flex vertical gap={4}>
                  <label {...getLabelProps()}>Node count</label>
                  <InputNumber {...getInputProps()} status={error && 'error'} />
                  <Text {...getErrorProps()} type="danger">
                    {error}
                  </Text>
                </Flex>
              )}
            </Field>
            <Field name="memory">
              {({ getInputProps, getLabelProps, getErrorProps, value, error }) => (
                <Flex vertical gap={4}>
                  <label {...getLabelProps()}>Memory</label>
                  <Select
                    {...getInputProps({ value })}
                    options={sizes}
                    placeholder="Choose…"
                    status={error && 'error'}
                  />
                  <Text {...getErrorProps()} type="danger">
                    {error}
                  </Text>
                </Flex>
              )}
            </Field>

            <Flex vertical gap={4}>
              {hook('billing', { valuePropName: 'checked' })(
                <Checkbox aria-describedby="billing-error">Bill my account</Checkbox>,
              )}
              <Text id="billing-error" role="alert" type="danger">
                {errors.billing}
              </Text>
            </Flex>

            <Flex gap={8}>
              <Button htmlType="submit" type="primary">
                Create cluster
              </Button>
              <Button htmlType="reset">Reset</Button>
            </Flex>
            <Text role="status">{isSubmitted && 'Your cluster is starting.'}</Text>
          </Flex>
        )}
      </Form>
    </ConfigProvider>
  );
}
