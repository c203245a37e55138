declare module '*.css';

declare module '*?raw' {
  const source: string;
  export default source;
}

declare module 'react-native' {
  export * from 'react-native-web';
}

declare module 'virtual:props' {
  const props: Record<string, import('./components/PropsTable.js').Prop[]>;
  export default props;
}
