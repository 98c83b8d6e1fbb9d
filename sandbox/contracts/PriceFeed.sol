// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// A stand-in for Chainlink's ETH/USD feed. Until someone sets a round, ETH is 3,000 dollars, as of now.
contract PriceFeed {
    bool private isSet;
    int256 private price;
    uint256 private time;

    function setRound(int256 answer, uint256 updatedAt) external {
        (isSet, price, time) = (true, answer, updatedAt);
    }

    function latestRoundData() external view returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound) {
        (answer, updatedAt) = isSet ? (price, time) : (int256(3000e8), block.timestamp);
        return (1, answer, updatedAt, updatedAt, 1);
    }
}
