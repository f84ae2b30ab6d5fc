export { WhenInteractive as default } from '@/components/shell/when-interactive';
