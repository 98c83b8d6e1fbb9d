// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// The two calls that viem makes of ENS's universal resolver. Anyone may set any name. It does not
/// check that a reverse name resolves back, so that a client's own check can be seen to work.
contract UniversalResolver {
    error ResolverNotFound(bytes name);
    error ResolverError(bytes errorData);
    error CouldNotResolve(bytes name);
    error OffchainLookup(address sender, string[] urls, bytes callData, bytes4 callback, bytes extraData);

    mapping(bytes32 node => address) private addresses;
    mapping(bytes32 node => string) private gateways;
    mapping(address => string) private names;
    mapping(bytes32 node => mapping(string key => string)) private texts;

    function setAddress(bytes32 node, address owner) external {
        addresses[node] = owner;
    }

    function setGateway(bytes32 node, string calldata url) external {
        gateways[node] = url;
    }

    function setName(address owner, string calldata name) external {
        names[owner] = name;
    }

    function setText(bytes32 node, string calldata key, string calldata value) external {
        texts[node][key] = value;
    }

    /// `data` is a call of `addr(bytes32 node)` or `text(bytes32 node, string key)`.
    function resolveWithGateways(bytes calldata name, bytes calldata data, string[] calldata) external view returns (bytes memory, address) {
        bytes32 node = bytes32(data[4:36]);
        if (bytes(gateways[node]).length > 0) {
            string[] memory urls = new string[](1);
            urls[0] = gateways[node];
            revert OffchainLookup(address(this), urls, data, this.resolveCallback.selector, "");
        }
        if (addresses[node] == address(0)) {
            if (name.length > 5 && bytes5(name[name.length - 5:]) == "\x03eth\x00") revert ResolverNotFound(name);
            // Every other ending has a resolver, which looks for an ENS record in DNS.
            revert ResolverError(abi.encodeWithSelector(CouldNotResolve.selector, name));
        }
        if (bytes4(data) == bytes4(keccak256("text(bytes32,string)"))) {
            (, string memory key) = abi.decode(data[4:], (bytes32, string));
            return (abi.encode(texts[node][key]), address(this));
        }
        return (abi.encode(addresses[node]), address(this));
    }

    function resolveCallback(bytes calldata response, bytes calldata) external view returns (bytes memory, address) {
        if (response.length == 0) revert ResolverError(abi.encodeWithSelector(CouldNotResolve.selector, ""));
        return (response, address(this));
    }

    function reverseWithGateways(bytes calldata owner, uint256, string[] calldata) external view returns (string memory, address, address) {
        return (names[address(bytes20(owner))], address(this), address(this));
    }
}
