/**
 * A client for the chat completions protocol, which Ollama, llama.cpp, vLLM and hosted services
 * share. It knows nothing of translation. Start with {@link org.precedent.chat.ChatClient}.
 */
package org.precedent.chat;
