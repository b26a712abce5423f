// The components that a team with styled-components has before it meets the package.
import { css, keyframes, styled } from 'styled-components';

const spin = keyframes`
  to { rotate: 1turn; }
`;

const pulse = keyframes`
  to { opacity: 0.3; }
`;

const ring = css`
  display: inline-block;
  box-sizing: border-box;
  inline-size: 1em;
  block-size: 1em;
  border: max(2px, 0.1em) solid;
  border-inline-end-color: transparent;
  border-radius: 50%;
  animation: ${spin} 0.8s linear infinite;
`;

export const Spinner = styled.span<{ $isSmall?: boolean }>`
  ${ring}
  color: ${({ theme }) => theme.brand};
  margin-inline: 8px;
  font-size: ${({ $isSmall }) => ($isSmall ? '1em' : '2rem')};
  vertical-align: middle;
`;

export const ProgressLine = styled.div`
  block-size: 2px;
  margin-block-end: -2px;
  background: ${({ theme }) => theme.brand};
  animation: ${pulse} 0.7s infinite alternate;
`;

export const Centred = styled.div`
  display: grid;
  justify-items: center;
  gap: 4px;
  padding: 32px 0;
  text-align: center;

  > button {
    margin-block-start: 12px;
  }
`;

export const Heading = styled.div`
  font:
    600 1.125rem/1.4 Fraunces,
    serif;
`;

export const Muted = styled.div`
  color: ${({ theme }) => theme.softInk};
`;

export const Button = styled.button<{ $isQuiet?: boolean; $isBusy?: boolean }>`
  display: inline-flex;
  align-items: center;
  gap: 8px;
  padding: ${({ $isQuiet }) => ($isQuiet ? '4px' : '8px 20px')};
  border: 0;
  border-radius: 2em;
  background: ${({ theme, $isQuiet }) => ($isQuiet ? 'none' : theme.brand)};
  color: ${({ theme, $isQuiet }) => ($isQuiet ? theme.brand : theme.paper)};
  font: inherit;
  font-weight: 600;
  white-space: nowrap;
  cursor: pointer;

  &[aria-disabled] {
    opacity: 0.6;
    cursor: default;
  }

  &::before {
    ${ring}
    content: ${({ $isBusy }) => ($isBusy ? "''" : 'none')};
  }
`;

export const Banner = styled.div<{ $tone: 'warning' | 'danger' }>`
  display: flex;
  align-items: center;
  gap: 8px;
  margin-block: 8px;
  padding: 8px 12px;
  border-inline-start: 3px solid ${({ theme, $tone }) => theme[$tone]};
  background: color-mix(in srgb, ${({ theme, $tone }) => theme[$tone]} 10%, transparent);

  > p {
    flex: 1;
  }

  strong {
    font-weight: 500;
  }
`;

export const Sheet = styled.section`
  padding: 16px 20px;
  border: 1px solid ${({ theme }) => theme.line};
  border-radius: 4px;
  background: ${({ theme }) => theme.paper};
  color: ${({ theme }) => theme.ink};
`;

export const Row = styled.div`
  display: flex;
  justify-content: space-between;
  padding-block: 8px;

  & + & {
    border-block-start: 1px dashed ${({ theme }) => theme.line};
  }
`;
